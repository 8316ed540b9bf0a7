from concurrent.futures import ThreadPoolExecutor

from language.reading import read


def test_threads_do_not_share_a_parse() -> None:
    texts = [f"from {index % 90}°N 010°E to 10°S {index}°W find distance, vertex" for index in range(180)]
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(read, texts)) == [read(text) for text in texts]
