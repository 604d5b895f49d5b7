"""The paper for a meeting of the ALCO: this period beside the last. `meeting.meeting_of` is the way in."""
