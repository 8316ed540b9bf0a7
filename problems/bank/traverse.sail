# A day's work of three legs and a current, in the Western Approaches.
problem "Beating out of the Channel"
from [48°40'N .. 49°20'N] [008°W .. 006°30'W]
leg [200° .. 220°] [25 nm .. 45 nm]
leg [290° .. 310°] [20 nm .. 35 nm]
leg [195° .. 215°] [30 nm .. 50 nm]
current [040° .. 070° step 5°] [4 nm .. 9 nm]
find course (6 marks), distance (2 marks), arrival position (4 marks)
