# A dead-reckoning position by mean latitude, outward from Sydney.
problem "In the Tasman Sea"
text "At noon a ship is in {from}. She then steers {course} for {distance}."
from [34°30.0'S .. 33°30.0'S] [152°00.0'E .. 153°00.0'E]
course [105° .. 150°]
distance [180 nm .. 420 nm]
by mean latitude
find arrival position (6 marks)
