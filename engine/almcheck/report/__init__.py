"""The output formats. They see the results and nothing else."""
