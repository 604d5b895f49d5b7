"""The parts of the paper. Each gives one section, as much of it as an `Extent` allows."""
