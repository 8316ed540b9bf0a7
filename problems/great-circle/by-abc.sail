# Courses by the ABC method.
problem "Bishop Rock to Sombrero Passage"
from "Bishop Rock" 49°45'N 006°30'W
to "Sombrero Passage" 18°40'N 063°40'W
using abc
find initial course, final course
