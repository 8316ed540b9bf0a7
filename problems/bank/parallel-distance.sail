# The longitude reached along a parallel, in the southern Indian Ocean.
problem "Running the easting down"
from [43°S .. 39°S] [040°E .. 070°E]
course 090°
distance [350 nm .. 900 nm]
by parallel
find d.long (3 marks), arrival longitude (1 mark)
