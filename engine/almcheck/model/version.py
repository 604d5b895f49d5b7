"""The version of almcheck. It stands here so that no package need import the public API, which imports them all."""

__version__ = "0.7.0"
