# A sample paper of five questions on the short sailings and spherical triangles, for 90 minutes and 40 marks.
problem "Parallel sailing"
from [43°S .. 39°S] [040°E .. 070°E]
course 090°
distance [350 nm .. 900 nm]
by parallel
find d.long (3 marks), arrival longitude (2 marks)

problem "Mean-latitude sailing"
from [48°00.0'N .. 48°40.0'N] [006°30.0'W .. 005°40.0'W]
to [43°20.0'N .. 44°00.0'N] [010°20.0'W .. 009°30.0'W]
by mean latitude
find course (6 marks), distance (2 marks)

problem "A day's work"
from [34°30'S .. 33°30'S] [152°30'E .. 153°30'E]
leg [110° .. 135°] [40 nm .. 70 nm]
leg [020° .. 050°] [20 nm .. 35 nm]
leg [140° .. 165°] [45 nm .. 75 nm]
current [190° .. 210° step 5°] [12 nm .. 24 nm]
find course (6 marks), distance (2 marks), arrival position (4 marks)

problem "A right-angled spherical triangle"
spherical triangle a = [25° .. 48°] b = [52° .. 75°] C = 90°
using napier
find c (3 marks), A (3 marks)

problem "An oblique spherical triangle"
spherical triangle a = [55° .. 80°] b = [35° .. 52°] C = [65° .. 125°]
find c (3 marks), A (3 marks), B (3 marks)
