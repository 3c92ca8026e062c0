"""Front ends for pytest and GitHub Actions."""
