"""Jupyter's own conformance suite, with a sample for all that the kernel has. It has no pager and no clear_output."""

import unittest

import jupyter_kernel_test


class MarkovKernel(jupyter_kernel_test.KernelTests):
    kernel_name = ".net-markov"
    language_name = "C#"
    file_extension = ".cs"

    code_hello_world = 'Console.WriteLine("hello, world");'
    code_stderr = 'Console.Error.WriteLine("careful");'
    code_generate_error = 'throw new Exception("wrong");'
    code_execute_result = [
        {"code": "6 * 7", "result": "42"},
        {"code": "Frac(1, 2) + Frac(1, 3)", "result": "5/6"},
        {"code": 'Chain.Discrete("[1/2 1/2; 1/4 3/4]")', "mime": "text/html"},
    ]
    code_display_data = [
        {"code": 'display(HTML("<b>bold</b>"));', "mime": "text/html"},
        {"code": "#!markdown\n*slanted*", "mime": "text/html"},
    ]

    completion_samples = [{"text": "Chain.ExploreD", "matches": ["ExploreDiscrete"]}]
    code_inspect_sample = "Chain.Discrete"

    complete_code_samples = ["1 + 1", "var x = 1;", "#!import setup.csx", "int Twice(int n)\n{\n    return 2 * n;\n}"]
    incomplete_code_samples = ["for (var i = 0; i < 3; i++) {", "Frac(1,", 'var table = """\n  a b']
    invalid_code_samples = ["var x = 1; }"]

    code_history_pattern = "6 ? 7*"
    supported_history_operations = ("tail", "range", "search")

    test_pager = None
    test_clear_output = None

    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        reply = cls.kc.execute_interactive("#!import setup.csx", timeout=120)
        assert reply["content"]["status"] == "ok", reply["content"]


if __name__ == "__main__":
    unittest.main()
