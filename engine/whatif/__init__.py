"""The same story under other tariffs, schedules or prices."""
