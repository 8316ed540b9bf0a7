# One long rhumb line on the sphere, as examinations work it, and exactly on WGS 84.
# Figures from Morgaś and Kopacz, example 4.
problem "Arrival with the sphere's parts"
from 33°S 122°40'W course 297° distance 9100 nm by mercator earth sphere
find arrival position

problem "Arrival by Mercator sailing"
from 33°S 122°40'W course 297° distance 9100 nm by mercator
find arrival position

problem "Arrival by exact Mercator sailing"
from 33°S 122°40'W course 297° distance 9100 nm by exact mercator
find arrival position
