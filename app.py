"""The explorer, for `streamlit run app.py`. The command `gnviz` runs this same script."""

from gnviz.ui.requirements import require_streamlit

require_streamlit()

from gnviz.ui.app import main  # noqa: E402 (an old Streamlit fails in this import)

main()
