using System.CommandLine;
using Markov.Classroom;
using Markov.Hosting;

namespace Markov.Cli;

/// <summary><c>markov assign</c>: proves a master, then writes its handout.</summary>
internal sealed class AssignCommand : HomeworkCommand
{
    private readonly Option<string> folder = new("--out")
    {
        Description = "The folder for the handout.",
        HelpName = "DIR",
        Required = true,
    };
    private readonly Option<double?> variants = Number(
        "--variants",
        "N",
        $"How many made-up ids to prove the master with. [default: {Proof.DefaultVariants}]",
        1,
        10_000
    );
    private readonly Option<string?> roster = new("--roster")
    {
        Description = "The class list, whose ids are proved too.",
        HelpName = "FILE",
    };
    private readonly Option<string?> print = new("--print")
    {
        Description = "A folder for each student's printable sheet and the answer key. It needs --roster.",
        HelpName = "DIR",
    };
    private readonly LimitOptions limits;

    public AssignCommand()
        : base("assign", "Prove a master notebook, and write the handout for students.")
    {
        new Option[] { folder, variants, roster, print }
            .ToList()
            .ForEach(Add);
        limits = new(this, new RunLimits());
    }

    protected override async Task RunAsync(Master master, ParseResult arguments, CancellationToken cancellation)
    {
        var ids = arguments.GetValue(roster) is { } list
            ? new Roster(list).People.Select(person => person.Id).ToArray()
            : [];
        var (handouts, paper) = (Path.GetFullPath(arguments.GetRequiredValue(folder)), arguments.GetValue(print));
        if (paper is not null && (ids.Length == 0 || IsWithin(paper, handouts)))
        {
            throw new HostingException(
                "--print needs --roster for the students' ids, and a folder outside --out, "
                    + "so that the answer key is not handed out by mistake."
            );
        }

        var count = (int?)arguments.GetValue(variants) ?? Proof.DefaultVariants;
        Console.Error.WriteLine($"Proving {master.Location}");
        await using var examiner = await StartTrustedAsync(master, limits.Read(arguments), cancellation);
        var proof = new Proof(examiner);
        var contents = await proof.RunAsync(count, ids, cancellation);
        Console.Error.WriteLine(
            $"{Wording.Count(master.Questions.Count, "question")}, {master.Points.Text()} points. "
                + $"The solutions earn full marks on {Wording.Count(count + ids.Length, "variant")}, "
                + $"and the blank handout earns none."
        );
        proof.Remarks.ForEach(Console.Error.WriteLine);
        Output.WriteLine(master.Handout.Write(arguments.GetRequiredValue(folder), contents));
        if (paper is not null)
        {
            Save(
                Path.Combine(paper, $"{master.Name}-{PrintedSheets.SheetsName}"),
                PrintedSheets.Sheets(master, ids.Select(examiner.Keys.For))
            );
            Save(
                Path.Combine(paper, $"{master.Name}-{PrintedSheets.KeyName}"),
                PrintedSheets.Key(master, ids.Select(examiner.Keys.For))
            );
        }
    }

    private static bool IsWithin(string path, string folder)
    {
        var way = Path.GetRelativePath(folder, path);
        return way.Split(Path.DirectorySeparatorChar)[0] != ".." && !Path.IsPathRooted(way);
    }

    private void Save(string path, string page)
    {
        AtomicFile.Write(path, page);
        Output.WriteLine(path);
    }
}
