"""A solution as text, HTML, PDF, JSON or a route file."""
