"""Text to Problem, with located errors."""
