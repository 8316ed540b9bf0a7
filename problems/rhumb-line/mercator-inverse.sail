# Course and distance as examinations work them, and exactly on WGS 84.
# Figures from Morgaś and Kopacz, example 5.
problem "Durban to Sunda Strait by Mercator sailing"
from 29°51'S 031°04'E to 06°30'S 105°00'E by mercator
find course, distance

problem "Durban to Sunda Strait by exact Mercator sailing"
from 29°51'S 031°04'E to 06°30'S 105°00'E by exact mercator
find course, distance
