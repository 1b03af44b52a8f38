using Markov.Cli;

return await CommandLine.RunAsync(
    args,
    [
        new InitCommand(),
        new StartCommand(),
        new DoctorCommand(),
        new UnregisterCommand(),
        new ProgressCommand(),
        new NewCommand(),
        new RunCommand(),
        new ConvertCommand(),
        new AnalyzeCommand(),
        new FitCommand(),
        new SiteCommand(),
        new DraftCommand(),
        new AssignCommand(),
        new GradeCommand(),
        new MergeCommand(),
        new GradescopeCommand(),
        GradescopeCommand.Inside(),
    ]
);
