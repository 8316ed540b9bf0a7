# Distance, course and two crossings on a Pacific great circle.
# Figures from Tuomi (2021), example 1.
problem "Miyazaki to Valparaíso"
from "Miyazaki" 31°55.6'N 131°29.2'E
to "Valparaíso" 33°01.0'S 071°38.3'W
find distance, initial course, equator crossing, crossing of 180°
