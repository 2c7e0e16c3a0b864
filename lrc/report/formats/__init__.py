"""A document as HTML, as PDF or in Word."""
