package io.github.mplus.contract.recipes;

import java.util.Set;

record User(String name, Set<String> roles) {}
