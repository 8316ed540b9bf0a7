# One departure by mean departure, mean latitude and corrected mean latitude.
# Figures from Morgaś and Kopacz, example 1.
problem "Departure by mean departure"
from 55°N 010°E to 60°N 015°E by mean departure find departure

problem "Departure by mean latitude"
from 55°N 010°E to 60°N 015°E by mean latitude find departure

problem "Departure by corrected mean latitude"
from 55°N 010°E to 60°N 015°E by corrected mean latitude find departure
