import java.io.File;
import java.io.FileOutputStream;
import org.apache.jmeter.gui.GuiPackage;
import org.apache.jmeter.gui.JMeterGUIComponent;
import org.apache.jmeter.gui.tree.JMeterTreeListener;
import org.apache.jmeter.gui.tree.JMeterTreeModel;
import org.apache.jmeter.save.SaveService;
import org.apache.jmeter.testelement.TestElement;
import org.apache.jmeter.util.JMeterUtils;
import org.apache.jorphan.collections.HashTree;
import org.apache.jorphan.collections.ListedHashTree;

/** Shows each element of a plan in its own panel, and saves what the panels hold. Arguments: JMeter's home, the plan. */
public class OpenInGui {
  public static void main(String[] arguments) throws Exception {
    JMeterUtils.setJMeterHome(arguments[0]);
    JMeterUtils.loadJMeterProperties(arguments[0] + "/bin/jmeter.properties");
    JMeterUtils.initLocale();
    JMeterTreeModel model = new JMeterTreeModel();
    GuiPackage.initInstance(new JMeterTreeListener(model), model);
    HashTree shown = show(SaveService.loadTree(new File(arguments[1])));
    try (FileOutputStream file = new FileOutputStream(arguments[1])) {
      SaveService.saveTree(shown, file);
    }
    System.exit(0);
  }

  static HashTree show(HashTree tree) throws Exception {
    HashTree shown = new ListedHashTree();
    for (Object key : tree.list()) {
      HashTree children = show(tree.getTree(key));
      TestElement element = (TestElement) key;
      Class<?> type = Class.forName(element.getPropertyAsString(TestElement.GUI_CLASS));
      JMeterGUIComponent panel = (JMeterGUIComponent) type.getConstructor().newInstance();
      panel.clearGui();
      panel.configure(element);
      panel.modifyTestElement(element);
      shown.add(element, children);
    }
    return shown;
  }
}
