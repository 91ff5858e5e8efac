"""What a revision changes in the rules, and what that does to existing designs."""
