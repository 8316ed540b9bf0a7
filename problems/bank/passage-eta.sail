# Steaming time, fuel and the time of arrival, from Japan across the date line to Hawaii.
problem "Across the date line"
from [33°N .. 34°30'N] [141°E .. 143°E]
to [22°45'N .. 24°N] [160°W .. 158°W]
speed [13 kn .. 19 kn step 0.5 kn]
consumption [26 t/day .. 44 t/day]
depart [2027-03-02 .. 2027-03-20] [06:00 .. 20:00 step 30 min] ZD -9
arrival zone ZD +10
find distance (4 marks), steaming time (1 mark), fuel (1 mark), eta (4 marks)
