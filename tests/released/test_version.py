import normdiff


def test_the_command_tells_the_version(cli):
    assert cli("--version").out == f"normdiff {normdiff.__version__}\n"


def test_no_pin_is_of_a_later_version(pin):
    def numbers(version):
        return [int(part) for part in version.split(".")]

    assert numbers(pin.name) <= numbers(normdiff.__version__)
