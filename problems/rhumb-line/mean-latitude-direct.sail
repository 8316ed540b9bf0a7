# The position reached, by mean and corrected mean latitude.
# Figures from Morgaś and Kopacz, example 2.
problem "Arrival by mean latitude"
from 57°23.35'N 020°14.18'E course 227.5° distance 175.2 nm
by mean latitude
find arrival position

problem "Arrival by corrected mean latitude"
from 57°23.35'N 020°14.18'E course 227.5° distance 175.2 nm
by corrected mean latitude
find arrival position
