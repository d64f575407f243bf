#!/usr/bin/env bash
# Runs Maven on this checkout with a JDK 25 and a Maven recent enough for Tycho.
#   ./build.sh verify    build, check and test
#   ./build.sh product   build only the product for this computer
#   ./build.sh image     pack that product with a Java runtime of its own
#   ./build.sh spark     fetch Spark and build its driver, after the product
#   ./build.sh format    format the Java sources
# Any other arguments go to Maven as they are.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
maven_version=3.9.16
oldest_maven=3.9.9
export MAVEN_OPTS="--enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow -XX:TieredStopAtLevel=1 -XX:+UseSerialGC ${MAVEN_OPTS:-}"

# shellcheck source=releng/launcher/find-java.sh
. "$root/releng/launcher/find-java.sh"
JAVA_HOME=$(find_java_home javac)
export JAVA_HOME

# Prints the Maven to use. An old one fetches its successor, so a company's mirror settings are respected.
find_maven() {
  local fetched="$root/.tools/apache-maven-$maven_version/bin/mvn" found scratch
  if [ ! -x "$fetched" ]; then
    command -v mvn >/dev/null || { echo "Building Spanlife needs Maven: install it and put mvn on the PATH." >&2; return 1; }
    # Outside the checkout, because an old Maven cannot load the extension in .mvn.
    scratch=$(mktemp -d)
    found=$(cd "$scratch" && mvn -B --version 2>/dev/null | sed -n 's/.*Apache Maven \([0-9.]*\).*/\1/p')
    if [ "$(printf '%s\n' "$oldest_maven" "$found" | sort -V | head -n 1)" = "$oldest_maven" ]; then
      fetched=mvn
    else
      (cd "$scratch" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
        "-Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin" -DoutputDirectory=.) >&2 || return 1
      mkdir -p "$root/.tools"
      tar -xzf "$scratch"/apache-maven-*.tar.gz -C "$root/.tools"
    fi
    rm -rf "$scratch"
  fi
  printf '%s\n' "$fetched"
}

maven=$(find_maven)

# shellcheck source=releng/product/product-home.sh
. "$root/releng/product/product-home.sh"

# What makes later starts quicker may as well be part of the build. The product works without it.
warm_up() {
  SPANLIFE_HOME="$root/releng/product/target/warm-up" "$(product_home "$root/releng/product/target")/spanlife" \
    warm-up examples/{box-girder,cable-fatigue,whole-bridge}.bridge >/dev/null 2>&1 </dev/null || true
}

# Tests of real files skip where those are absent, which must not pass unseen. The last line says how many did.
verify() {
  local status=0 skipped
  "$maven" -B -ntp clean verify "$@" || status=$?
  [ "$status" -ne 0 ] || warm_up
  skipped=$(find tests examples -path '*/target/surefire-reports/*.xml' -exec cat {} + | { grep -o '<skipped' || true; } | wc -l)
  echo "Tests skipped: $((skipped)). Those of real public files need the folder that SPANLIFE_DATA names."
  if [ "$skipped" -gt 0 ] && [ -n "${SPANLIFE_NO_SKIPS:-}" ]; then
    echo "No test may skip while SPANLIFE_NO_SKIPS is set." >&2
    return 1
  fi
  return "$status"
}

cd "$root"
case "${1:-verify}" in
  format) exec "$maven" -B -q -N -Dtycho.mode=maven spotless:apply ;;
  verify) verify "${@:2}" ;;
  spark) exec "$maven" -B -q -f releng/spark/pom.xml -Dtycho.mode=maven clean package \
    "-Dspanlife.core=$root/bundles/org.spanlife.core/target/org.spanlife.core-1.0.0-SNAPSHOT.jar" ;;
  image) exec releng/product/make-image ;;
  product)
    "$maven" -B -q clean package -DskipChecks -DproductOnly
    warm_up
    ;;
  *) exec "$maven" -B -ntp "$@" ;;
esac
