# A printed key that rounds the course before going on.
# Figures from Bowditch (2019), chapter 12.
problem "Bermuda to Chesapeake Light"
from 32°14.7'N 066°28.9'W to 36°58.7'N 075°42.2'W
by mercator
school us
round course to 0.1°
find course, distance
