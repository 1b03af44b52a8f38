# The Jupyter programs that tests drive. .ci/run installs them into tests/obj/conda.
channels:
  - conda-forge
dependencies:
  - python=3.14
  - jupyterlab=4.6.4
  - jupyter_server=2.21.1
  - jupyter_client=8.10.0
  - jupyter_kernel_test=0.7.0
