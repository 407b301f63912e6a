"""A class link made with release a1e93b5. It must open in every later one."""

LINK = "/learn?code=g1eNqLVtKp0KnUqYrJS8wpyEjUMQRCg5i8pNQSENtAxzAmLz0xNxciAeSkpOYAZQx0jEAcJR2llPyk4nwgwzAWAE66Fjk"  # noqa: E501


def test_it_opens_on_its_matrix_algorithm_and_step(open_app):
    app = open_app(LINK)
    for text in ("alpha", "gamma", "Dobson", "Done"):
        app.shows(text)
