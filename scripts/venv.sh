# shellcheck shell=bash
# Puts the packages of a requirements file into target/venv, and that environment first on PATH.
# Needs Python 3.11 or later and no root. An unchanged file is not installed again.
#
#     source scripts/venv.sh scripts/requirements.txt

use_venv() {
    local requirements=$1 root stamp
    root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
    export VIRTUAL_ENV=$root/target/venv
    # With the path in the stamp, a checkout that was moved gets a new environment.
    if [[ $(cat "$VIRTUAL_ENV/made-at" 2>/dev/null) != "$VIRTUAL_ENV" ]]; then
        "${PYTHON:-python3}" -m venv --clear "$VIRTUAL_ENV" || return
        echo "$VIRTUAL_ENV" >"$VIRTUAL_ENV/made-at"
    fi
    export PATH=$VIRTUAL_ENV/bin:$PATH
    stamp=$VIRTUAL_ENV/installed-$(cksum <"$requirements" | tr ' ' -)
    if [[ ! -e $stamp ]]; then
        echo "Installing $requirements into $VIRTUAL_ENV" >&2
        python -m pip install --quiet --disable-pip-version-check --no-compile \
            --requirement "$requirements" >&2 || return
        touch "$stamp"
    fi
}

use_venv "${1:?name a requirements file}"
