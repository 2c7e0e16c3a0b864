"""Jobs on a workspace: a plain folder with a subfolder for each assessment, and its editions."""
