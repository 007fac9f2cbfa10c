# Build from the top of the repository: docker build -f deploy/Dockerfile -t edi-adapter .
FROM python:3.11-slim AS build
ENV PIP_NO_CACHE_DIR=1 PIP_DISABLE_PIP_VERSION_CHECK=1
WORKDIR /src
RUN python -m venv --without-pip /opt/edi-adapter
COPY deploy/requirements.lock ./
RUN python -m pip --python /opt/edi-adapter/bin/python install --require-hashes --no-deps -r requirements.lock
RUN python -m venv --without-pip /opt/builder
COPY deploy/build.lock ./
RUN python -m pip --python /opt/builder/bin/python install --require-hashes --no-deps -r build.lock
COPY pyproject.toml README.md ./
COPY adapter adapter
COPY codecs codecs
RUN python -m pip --python /opt/builder/bin/python wheel --no-index --no-build-isolation --no-deps --wheel-dir dist .
RUN python -m pip --python /opt/edi-adapter/bin/python install --no-index --no-deps --find-links dist edi-adapter

FROM python:3.11-slim
RUN useradd --uid 10001 --user-group --create-home --home-dir /var/lib/edi-adapter edi
COPY --from=build /opt/edi-adapter /opt/edi-adapter
ENV PATH=/opt/edi-adapter/bin:$PATH EDI_HTTP_HOST=0.0.0.0 EDI_HTTP_PORT=9464
USER 10001:10001
# The default ledger is a SQLite file in this folder.
WORKDIR /var/lib/edi-adapter
VOLUME /var/lib/edi-adapter
EXPOSE 9464
HEALTHCHECK --interval=15s --timeout=5s --start-period=20s \
    CMD ["python", "-c", "import os, http.client as h; c = h.HTTPConnection('127.0.0.1', int(os.environ['EDI_HTTP_PORT'])); c.request('GET', '/healthz'); exit(c.getresponse().status != 200)"]
ENTRYPOINT ["edi-adapter"]
CMD ["run"]
