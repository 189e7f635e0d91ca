"""What ``normdiff`` exports: the results of ``analysis``, which show and save as ``reports``."""
