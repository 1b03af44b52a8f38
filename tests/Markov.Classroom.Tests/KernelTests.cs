using Markov.Hosting;
using Markov.Problems;

namespace Markov.Classroom.Tests;

/// <summary>Masters and handouts in the students' real kernel, in a folder that has nothing else.</summary>
[Slow]
public class KernelTests(Lab lab)
{
    [Fact]
    public async Task HandoutThenMaster_InTheKernel_RunAndShowTheGradersNumbers()
    {
        var folder = lab.Folder();
        await using var kernel = KernelSession.Start((await TestHome.KernelAsync()).OnOneCore(), folder);
        async Task<string> RunAsync(params IEnumerable<string> cells)
        {
            var shown = new List<string>();
            foreach (var cell in cells)
            {
                var result = await kernel.RunAsync(cell, TimeSpan.FromMinutes(5), Lab.Stop);
                Assert.True(
                    result.Failure is null && !result.Outputs.Any(output => output.IsWarning),
                    $"{cell}\n{result.Failure}\n{result.Text}"
                );
                shown.Add(result.Text);
            }

            return string.Join('\n', shown);
        }

        var handout = lab
            .Master.Handout.Open(lab.Master.Handout.Cells, lab.Contents)
            .Cells.Replace("Student(\"\")", "Student(\"STUDENT-001\")");
        var blank = await RunAsync(handout.Where(cell => cell.IsCode).Select(cell => cell.Source));

        Assert.Contains(
            $"m is {((Response.Items)lab.Examiner.Keys.For("student-001").Questions["list"].MasterAnswer).Values[0]}.",
            blank,
            StringComparison.Ordinal
        );
        Assert.Equal(4, blank.Split("Not answered yet").Length - 1);
        (string Code, string Reply)[] checks =
        [
            ("Answer(\"double\", 2 * n + gift - 7)", "✓ Right"),
            ("Answer(\"double\", 2 * n + 1)", "Not right yet"),
            ("Answer(\"share\", Frac(7, m))", "has the right form. Whether it is right is not checked"),
            ("Answer(\"share\", 0.5)", "has the right form. Whether it is right is not checked"),
            ("Answer(\"list\", [1, 2])", "asks for 4 numbers"),
            ("Answer(\"next\", (int k) => k)", "inputs that you do not see"),
            ("Answer(\"shaer\", 1)", "Did you mean \"share\""),
            ("Answers()", "Cannot be marked like this"),
        ];
        foreach (var (code, reply) in checks)
        {
            Assert.Contains(reply, await RunAsync(code), StringComparison.Ordinal);
        }

        File.WriteAllText(Path.Combine(folder, "gift.txt"), "7");
        var master = await RunAsync(
            Quiz.Cells.Where(cell => cell.IsCode)
                .Select(cell => cell.Source.Replace("#!import @csharp:courseSetup\n", "", StringComparison.Ordinal))
        );
        Assert.Equal(4, master.Split("Answered").Length - 1);
    }
}
