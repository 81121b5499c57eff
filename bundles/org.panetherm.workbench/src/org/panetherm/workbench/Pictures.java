package org.panetherm.workbench;

import java.util.function.BiConsumer;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.ide.IDE;

/** The application's images. */
final class Pictures {
  private Pictures() {}

  static ImageDescriptor logo() {
    return of("org.panetherm.workbench", "icons/panetherm64.png");
  }

  /** An icon of the platform's resource tools, such as {@code etool16/build_exec}. */
  static ImageDescriptor platform(String name) {
    return of("org.eclipse.ui.ide", "icons/full/" + name + ".png");
  }

  /** The Project Explorer and the Problems view expect the application to declare these. */
  static void declareThoseOfThePlatform(IWorkbenchConfigurer configurer) {
    BiConsumer<String, String> declare =
        (key, name) -> configurer.declareImage(key, platform(name), true);
    declare.accept(IDE.SharedImages.IMG_OBJ_PROJECT, "obj16/prj_obj");
    declare.accept(IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED, "obj16/cprj_obj");
    declare.accept(IDE.SharedImages.IMG_OPEN_MARKER, "elcl16/gotoobj_tsk");
    declare.accept(IDE.SharedImages.IMG_OBJS_TASK_TSK, "obj16/taskmrk_tsk");
    declare.accept(IDE.SharedImages.IMG_OBJS_BKMRK_TSK, "obj16/bkmrk_tsk");
    declare.accept("IMG_OBJS_ERROR_PATH", "obj16/error_tsk");
    declare.accept("IMG_OBJS_WARNING_PATH", "obj16/warn_tsk");
    declare.accept("IMG_OBJS_INFO_PATH", "obj16/info_tsk");
    declare.accept("IMG_ETOOL_PROBLEM_CATEGORY", "etool16/problem_category");
    declare.accept("IMG_ETOOL_PROBLEMS_VIEW", "eview16/problems_view");
    declare.accept("IMG_ETOOL_PROBLEMS_VIEW_ERROR", "eview16/problems_view_error");
    declare.accept("IMG_ETOOL_PROBLEMS_VIEW_WARNING", "eview16/problems_view_warning");
    declare.accept("IMG_ETOOL_PROBLEMS_VIEW_INFO", "eview16/problems_view_info");
    declare.accept("IMG_ELCL_QUICK_FIX_ENABLED", "elcl16/smartmode_co");
    declare.accept("IMG_DLCL_QUICK_FIX_DISABLED", "dlcl16/smartmode_co");
    declare.accept("IMG_OBJS_FIXABLE_WARNING", "obj16/quickfix_warning_obj");
    declare.accept("IMG_OBJS_FIXABLE_ERROR", "obj16/quickfix_error_obj");
    declare.accept("IMG_OBJS_FIXABLE_INFO", "obj16/quickfix_info_obj");
    declare.accept("IMG_DLGBAN_SAVEAS_DLG", "wizban/saveas_wiz");
    declare.accept("IMG_DLGBAN_QUICKFIX_DLG", "wizban/quick_fix");
  }

  private static ImageDescriptor of(String bundle, String path) {
    return ResourceLocator.imageDescriptorFromBundle(bundle, path)
        .orElseGet(ImageDescriptor::getMissingImageDescriptor);
  }
}
