# Backwards questions: one with two answers, and one for the latitude of a parallel.
problem "North or south"
from latitude 50°16'N distance 137 nm departure 112 nm E
find course, arrival latitude

problem "Which parallel"
departure 120 nm E d.long 145' E by parallel
find latitude
