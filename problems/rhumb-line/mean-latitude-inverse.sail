# Course and distance, by mean and corrected mean latitude.
# Figures from Morgaś and Kopacz, example 3.
problem "Course and distance by mean latitude"
from 51°09.35'N 010°05.30'W to 49°14.85'N 006°12.06'W
by mean latitude
find course, distance

problem "Course and distance by corrected mean latitude"
from 51°09.35'N 010°05.30'W to 49°14.85'N 006°12.06'W
by corrected mean latitude
find course, distance
