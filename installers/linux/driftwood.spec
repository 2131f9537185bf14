# jpackage fills in the words in capitals.
Name: APPLICATION_PACKAGE
Version: APPLICATION_VERSION
Release: APPLICATION_RELEASE
Summary: APPLICATION_DESCRIPTION
License: APPLICATION_LICENSE_TYPE
Requires: PACKAGE_DEFAULT_DEPENDENCIES PACKAGE_CUSTOM_DEPENDENCIES
AutoReqProv: no

# The runtime and the jars go in just as they are.
%global __os_install_post %{nil}
%global _build_id_links none

%description
APPLICATION_DESCRIPTION

%install
mkdir -p %{buildroot}/opt %{buildroot}/usr/bin
cp -R %{_sourcedir}/opt/driftwood %{buildroot}/opt
ln -s ../../opt/driftwood/bin/driftwood %{buildroot}/usr/bin/driftwood

%files
/opt/driftwood
/usr/bin/driftwood
%ghost /opt/driftwood/lib/text.aot
%ghost /opt/driftwood/lib/window.aot

# This comes last, after an upgrade has removed the old version. A system with no desktop has no menu to add to.
%posttrans
/opt/driftwood/lib/make-caches
DESKTOP_COMMANDS_INSTALL
exit 0

%preun
[ "$1" = 0 ] || exit 0
package_type=rpm
COMMON_SCRIPTS
DESKTOP_SCRIPTS
DESKTOP_COMMANDS_UNINSTALL
exit 0
