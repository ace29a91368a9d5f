title: Homework 1
attempts: 3
due: 2030-10-05 12:00
time-zone: Europe/Berlin
late: {per-day: 25%, closes: 2030-10-08 12:00}
