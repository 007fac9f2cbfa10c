"""A request that gets an explanation in place of its page."""


class PageError(Exception):
    def __init__(self, status: int, german: str, english: str) -> None:
        self.status, self.texts = status, (german, english)
