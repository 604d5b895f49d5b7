"""Tests a pack's reports against its results by what they say, since other libraries write other bytes."""
