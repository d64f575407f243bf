@"%~dp0spanlife.cmd" %*
