"""What was counted in corpora or fitted on them, and the structures that hold it. The proofreader compiles these in."""
