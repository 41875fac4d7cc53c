#!/usr/bin/env bash
set -eu
apt-get update
apt-get install -y openjdk-17-jre-headless || apt-get install -y default-jre-headless
