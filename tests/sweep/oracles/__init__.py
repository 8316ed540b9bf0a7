"""Expected values, from geographiclib, PyGeodesy and mpmath. Nothing here imports the solver."""
