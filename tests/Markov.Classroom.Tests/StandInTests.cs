using System.Reflection;
using Markov.Cells;

namespace Markov.Classroom.Tests;

/// <summary>The worker offers a cell all the names of Markov.Exercises, and never that library.</summary>
public class StandInTests
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly;

    [Fact]
    public void Worker_Always_HasACounterpartOfEachPublicMemberOfTheExercises()
    {
        var real = Signatures(typeof(Exercises.Course).Assembly);

        Assert.Contains(real, member => member.Contains(" Solution(System.String) id", StringComparison.Ordinal));
        Assert.Equal(real, Signatures(Assembly.Load(Sandbox.Worker)));
    }

    [Fact]
    public void WorkersFiles_Always_HoldTheQuestionEngineAndNoSolutions()
    {
        var files = Sandbox.FilesOf(CellEnvironment.Grader.Libraries).Select(Path.GetFileName).ToArray();

        Assert.Contains("Markov.Checks.dll", files);
        Assert.DoesNotContain("Markov.Exercises.dll", files);
    }

    // A type that has moved to Markov.Checks is the same in both, and is not among these.
    private static string[] Signatures(Assembly library) =>
        [
            .. library
                .GetTypes()
                .Where(type => type.IsVisible)
                .SelectMany(type => type.GetMembers(Declared))
                .Select(Signature)
                .Order(StringComparer.Ordinal),
        ];

    private static string Signature(MemberInfo member)
    {
        var parameters = (member as MethodBase)?.GetParameters().Select(Signature) ?? [];
        var owner = $"{member.DeclaringType} : {member.DeclaringType.BaseType}";
        return $"{owner} {(member as MethodBase)?.IsStatic} {member} {string.Join(", ", parameters)}";
    }

    private static string Signature(ParameterInfo parameter) =>
        parameter.HasDefaultValue ? $"{parameter.Name} = {parameter.DefaultValue}" : parameter.Name;
}
