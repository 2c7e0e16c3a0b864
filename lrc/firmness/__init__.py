"""How firm a result is. All of it follows from the rules, by evaluating them again."""
