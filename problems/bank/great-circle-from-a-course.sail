# The vertex and a position ahead, from an initial course out of San Francisco, in American notation.
problem "Outward from San Francisco"
from [36°30'N .. 38°N] [126°W .. 124°W]
initial course [290° .. 303°]
school us
find vertex (5 marks), position after [600 nm .. 1200 nm step 50 nm] (5 marks)
