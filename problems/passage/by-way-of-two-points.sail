# A passage in three great circles.
# Positions from the SQA Chief Mate's paper of March 2006.
problem "Florida to the Faroes"
from 30°00'N 079°40'W via 36°N 050°W via 40°N 040°W to 61°14'N 006°40'W
speed 15 kn
find distance, steaming time
